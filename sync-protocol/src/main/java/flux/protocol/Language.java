package flux.protocol;

public enum Language {
    EN,
    ES
}
