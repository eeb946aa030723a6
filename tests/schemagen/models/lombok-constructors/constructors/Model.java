package constructors;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@XmlRootElement @Data class NothingRequired { int free; final int set = 1; @NonNull String given = ""; }

@XmlRootElement @Value @NoArgsConstructor(force = true, access = AccessLevel.PRIVATE) class Forced { int a; }

@XmlRootElement @Data @Builder @NoArgsConstructor @AllArgsConstructor class Built {
    @Builder.Default int a = 1;
    @Singular List<String> items;
    public static class BuiltBuilder { public int scratch; }
}

@XmlRootElement @Data @Builder class Tolerant { int a; @Tolerate Tolerant() {} }

@XmlRootElement @Data class TolerantData { int a; @Tolerate TolerantData(String text) {} }

@XmlRootElement @Data @SuperBuilder @NoArgsConstructor class SuperBuilt { int a; }

@XmlRootElement @RequiredArgsConstructor class NoneRequired { public int a; NoneRequired(int a) {} }

@XmlRootElement @Data @AllArgsConstructor(access = AccessLevel.NONE) class Suppressed { int a; }

@XmlRootElement @XmlType(factoryMethod = "of") @NoArgsConstructor(staticName = "of") class Made { public int a; }

@XmlRootElement @XmlType(factoryMethod = "of") @Data(staticConstructor = "of") class MadeByData { int a; }

@XmlRootElement @StandardException class Failure extends Exception { Failure(int code) {} }

@XmlRootElement @XmlType(factoryMethod = "of") @Data(staticConstructor = "of")
class MadeBesideWritten { int a; MadeBesideWritten() {} }
