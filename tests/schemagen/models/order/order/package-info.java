@XmlAccessorOrder(XmlAccessOrder.ALPHABETICAL)
package order;

import jakarta.xml.bind.annotation.*;
