package flux.storage;

/** Something that whoever runs Flux must put right, said in one plain sentence. */
public class CannotProceed extends RuntimeException {
    public CannotProceed(String sentence) {
        super(sentence);
    }
}
