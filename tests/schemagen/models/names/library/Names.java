package library;

public interface Names {
    String BASE = "urn:names", PREFIX = "doc", SUFFIX = "item";

    class Inner {
        public static final int VERSION = 0b10;
    }
}
