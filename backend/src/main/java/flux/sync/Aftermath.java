package flux.sync;

/** Whether a declined operation's goods and money went back to where they came from. */
public record Aftermath(boolean goodsReturned, boolean moneyReturned) {
    public static final Aftermath UNDONE = new Aftermath(true, true);
}
