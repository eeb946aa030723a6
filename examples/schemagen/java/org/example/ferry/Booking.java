package org.example.ferry;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlElements;
import jakarta.xml.bind.annotation.XmlList;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSchemaType;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** One crossing, for people who travel together. */
@XmlRootElement
public class Booking {
    @XmlAttribute(required = true)
    String reference;

    @XmlAttribute
    Cabin cabin;

    /** The day on which the ferry leaves. */
    @XmlElement(required = true)
    @XmlSchemaType(name = "date")
    @XmlJavaTypeAdapter(DayAdapter.class)
    LocalDate departure;

    @XmlElementWrapper(required = true)
    @XmlElement(name = "passenger", required = true)
    List<Passenger> passengers = new ArrayList<>();

    @XmlElements({
        @XmlElement(name = "car", type = Car.class),
        @XmlElement(name = "bicycles", type = Integer.class)
    })
    List<Object> deck = new ArrayList<>();

    @XmlList
    List<Integer> seats;

    @XmlElement(required = true)
    Price price;

    @XmlElement(required = true, nillable = true)
    String voucher;
}
