package dev.kiefer.api;

/**
 * What a report says of a criterion, for a reader who has never heard its name.
 *
 * @param aim words that continue "It is chosen to", such as "predict the response precisely on average"
 * @param measure what its value is, such as "mean variance of a prediction"
 * @param isPerUnit whether the value is that of an average run or block, and not an efficiency
 */
public record Meaning(String aim, String measure, boolean isPerUnit) {

    /** That of a value for an average unit. */
    public Meaning(String aim, String measure) {
        this(aim, measure, true);
    }
}
