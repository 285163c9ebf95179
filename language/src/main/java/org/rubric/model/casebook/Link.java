package org.rubric.model.casebook;

import org.rubric.model.study.Form;
import org.rubric.model.study.Level;
import org.rubric.model.value.InvalidValueException;

/** Two forms of a casebook that the design allows to be linked. */
public record Link(Instance from, Instance to) {
    public static Link between(Casebook casebook, String fromPath, String toPath) {
        Link link = new Link(form(casebook, fromPath), form(casebook, toPath));
        if (link.from.equals(link.to)) {
            throw new InvalidValueException("a form cannot be linked to itself");
        }
        if (!((Form) link.from.definition()).linksWith((Form) link.to.definition())) {
            throw new InvalidValueException(
                    "the design has no link between " + link.from.definition() + " and " + link.to.definition());
        }
        return link;
    }

    private static Instance form(Casebook casebook, String path) {
        Address address = Address.parse(casebook.study().schedule(), path);
        Instance form = address.is(Level.FORM) ? address.find(casebook) : null;
        if (form == null) {
            throw new InvalidValueException(path + " is not a form that the casebook has, so it cannot be linked");
        }
        return form;
    }

    public void store(Casebook casebook) {
        casebook.link(from, to);
    }
}
