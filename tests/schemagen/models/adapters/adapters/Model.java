package adapters;

import jakarta.xml.bind.annotation.*;
import jakarta.xml.bind.annotation.adapters.*;
import java.util.*;

class Ledger {
    public Date opened;
    public List<Date> closed;
    public int cents;
    @XmlAttribute
    public Account account;
    @XmlJavaTypeAdapter(JoiningAdapter.class)
    public List<String> joined;
    @XmlJavaTypeAdapter(CollapsedStringAdapter.class)
    public List<String> tokens;
    @XmlJavaTypeAdapter(LinesAdapter.class)
    public Map<String, Integer> lines;
}

class Line {
    public int amount;
}

@XmlJavaTypeAdapter(AccountAdapter.class)
interface Account {}

abstract class Unfinished<V, B> extends XmlAdapter<V, B> {
    @Override
    public B unmarshal(V value) { throw new UnsupportedOperationException(); }
    @Override
    public V marshal(B value) { throw new UnsupportedOperationException(); }
}

abstract class ToText<B> extends Unfinished<String, B> {}

class AccountAdapter extends ToText<Account> {}

class CentsAdapter extends ToText<Integer> {}

class JoiningAdapter extends ToText<List<String>> {}

class MillisAdapter extends Unfinished<Long, Date> {}

class LinesAdapter extends Unfinished<Line[], Map<String, Integer>> {}
