// Prints one line for each pair of arguments, a PDF/A level and a file: "true" if veraPDF accepts it.
import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

public class Vera {
    public static void main(String[] arguments) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        for (int i = 0; i < arguments.length; i += 2) {
            var level = PDFAFlavour.byFlavourId(arguments[i]);
            try (var parser = foundry.createParser(new File(arguments[i + 1]), level)) {
                var result = foundry.createValidator(level, false).validate(parser);
                var faults = result.getTestAssertions().stream().map(t -> t.getMessage()).distinct().toList();
                System.out.println((result.isCompliant() + " " + faults).replace('\n', ' '));
            }
        }
    }
}
