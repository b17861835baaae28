package dev.kiefer.glmm.internal.information;

/** An approximation that integrates over the effects of one block at a time. */
interface Integrand {
    /** Overwrites the block's rows with a root of its information. */
    void transform(OneBlock block, Nodes nodes);

    /** About how many multiplications a node of a block takes. */
    double work(int runs);
}
