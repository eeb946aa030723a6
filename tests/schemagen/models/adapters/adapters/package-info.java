@XmlJavaTypeAdapters({
    @XmlJavaTypeAdapter(value = MillisAdapter.class, type = Date.class),
    @XmlJavaTypeAdapter(value = CentsAdapter.class, type = int.class)
})
package adapters;

import jakarta.xml.bind.annotation.adapters.*;
import java.util.*;
