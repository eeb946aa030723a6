package shop;

import static depot.Stored.*;

import depot.Stored;
import jakarta.xml.bind.annotation.*;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;

@XmlRootElement
public class Order extends Stored<String, Stored.State> {
    @XmlElement(defaultValue = LONG + " " + DOUBLE + " " + FLOAT + " " + CHAR + " " + FLAG)
    public String constants;
    public State.Size size;
    @XmlJavaTypeAdapter(Cents.class) public java.util.Currency price;
}
