package flux.limits;

/** Ways of moving one kind of value, honest and not, with an oracle that says which of them pass a limit. */
interface Attempts {
    void tryOne();
}
