@XmlSchemaTypes({
    @XmlSchemaType(name = "date", type = XMLGregorianCalendar.class),
    @XmlSchemaType(name = "time", type = Date.class)
})
package values;

import jakarta.xml.bind.annotation.*;
import java.util.*;
import javax.xml.datatype.*;
