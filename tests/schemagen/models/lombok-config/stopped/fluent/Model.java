package stopped.fluent;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@Data class AllFluent { @NonFinal int hidden; @NonFinal @Accessors(fluent = false) int bean; }
