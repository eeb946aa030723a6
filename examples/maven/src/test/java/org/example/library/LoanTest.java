package org.example.library;

import static org.junit.Assert.assertEquals;

import jakarta.xml.bind.JAXB;
import java.io.StringReader;
import java.io.StringWriter;
import java.time.LocalDate;
import org.junit.Test;

public class LoanTest {
    @Test
    public void comesBackFromXmlUnchanged() {
        Loan loan = new Loan()
            .withCard(4711)
            .withDue(LocalDate.of(2026, 3, 2))
            .withBook(new Book().withTitle("Thread & Paste"));

        StringWriter xml = new StringWriter();
        JAXB.marshal(loan, xml);
        Loan read = JAXB.unmarshal(new StringReader(xml.toString()), Loan.class);

        assertEquals(loan, read);
        assertEquals(Binding.PAPERBACK, read.getBook().get(0).getBinding());
    }
}
