package org.rubric.launcher.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import org.rubric.read.UnreadableFileException;

/** Takes entries from a standard input that is no terminal, with no prompt and no history. */
public final class Pipe {
    private Pipe() {}

    public static void read(Session session, InputStream in) {
        BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8.newDecoder()));
        try {
            String entry = "";
            while (!session.hasEnded()) {
                String line = lines.readLine();
                if (line == null) {
                    session.enter(entry);
                    return;
                }
                line = line.replaceFirst("^\\uFEFF", "");
                if (line.strip().startsWith(Directive.SIGN)) {
                    session.enter(entry);
                    entry = "";
                }
                entry = entry.isEmpty() ? line : entry + "\n" + line;
                if (!session.isUnfinished(entry)) {
                    session.enter(entry);
                    entry = "";
                }
            }
        } catch (CharacterCodingException e) {
            throw new UnreadableFileException("standard input is not in UTF-8");
        } catch (IOException e) {
            throw new UnreadableFileException("standard input cannot be read: " + e.getMessage());
        }
    }
}
