module org.example.assay {
    requires dev.kiefer.engine;
}
