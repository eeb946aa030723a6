package inherited;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

@Data class Inherited { int mOne, fTwo, three; boolean mIsOpen; }

@Data @Accessors(prefix = "x") class Overruled { int mOne, xTwo; }
