package library;

public class Base {
    public static class Nested {}
}
