package org.rubric.toolkit.rules.study;

import java.nio.file.Path;
import org.rubric.model.study.Study;
import org.rubric.read.UnreadableFileException;
import org.rubric.syntax.Diagnostics;
import org.rubric.toolkit.input.FileType;
import org.rubric.toolkit.input.odm.OdmDesign;
import org.rubric.toolkit.input.veeva.design.DesignWorkbook;

/** The kinds of file in which other systems give a design. */
public final class VendorDesigns {
    private VendorDesigns() {}

    /** Goes by the end of the name. An old workbook counts, so that its reader can say what is wrong with it. */
    public static boolean isDesign(Path file) {
        return FileType.of(file) == FileType.ODM || file.toString().matches("(?is).*\\.xls[xm]?");
    }

    public static Study read(Path file, Diagnostics diagnostics) {
        if (!isDesign(file)) {
            throw new UnreadableFileException(file + " is neither a design workbook (.xlsx) nor ODM metadata (.xml)");
        }
        return FileType.of(file) == FileType.ODM
                ? OdmDesign.read(file, diagnostics)
                : DesignWorkbook.read(file, diagnostics);
    }

    /** Whether each error is in a rule, so that the design can run with the faulty rules left out. */
    public static boolean isUsable(Diagnostics diagnostics) {
        return diagnostics.list().stream().noneMatch(problem -> problem.isError() && problem.rule() == null);
    }
}
