module org.example.report {
    requires dev.kiefer.report;
}
