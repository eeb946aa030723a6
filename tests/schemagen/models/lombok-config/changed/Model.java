package changed;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@Data class Changed { int mOne, fTwo, uName; boolean isOpen; }

@XmlRootElement @Value @Builder @FieldNameConstants class Extra {
    @XmlElement(name = NamedFields.SOME_U_R_L) int someURL;
    static class Builder {}
}

@XmlRootElement @AllArgsConstructor @Data class ExtraBesideExplicit { int a; }
