package flux.backups.offsite;

/** Where copies go, and to what key they are encrypted. It holds the store's secret, so it is never an answer. */
record Destination(
        String endpoint,
        String region,
        String bucket,
        String folder,
        String accessKeyId,
        String secretAccessKey,
        String publicKey) {
    /** The bucket is in the path, so that no host but the one given is ever called. */
    String address() {
        return endpoint + "/" + bucket + (folder.isEmpty() ? "" : "/" + folder);
    }

    @Override
    public String toString() {
        return address();
    }
}
