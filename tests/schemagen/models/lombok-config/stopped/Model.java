package stopped;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@Data class Stopped { int fixed; @NonFinal int mFree; }

class Copying { @Getter @NonFinal @XmlTransient int copied; public void setCopied(int value) {} }

@Data @FieldDefaults(makeFinal = false) class Thawed { int free; }
