using System.Text;

namespace Base64Gen.Fuzz;

/// <summary>Compares the parsers of ids, bytes and codes with their reference. The first character picks the type.</summary>
internal static class IdChecks
{
    private static readonly LayoutSpecimen[] Specimens = [.. IdZoo.Names.Select(IdZoo.Get)];

    public static IEnumerable<byte[]> Seeds() => Specimens.Select(
        (specimen, index) => Encoding.ASCII.GetBytes((char)index + specimen.Samples(new Random(index), 1).Last()));

    public static void Check(string input)
    {
        if (input.Length == 0)
            return;

        LayoutSpecimen specimen = Specimens[input[0] % Specimens.Length];
        string text = input[1..];
        specimen.CheckReading(text);

        // A fuzzer seldom finds a CRC, so the rules behind the check symbols are reached through a text that has the right ones.
        string body = string.Concat(text.Where(specimen.Reference.Symbols.Contains));
        if (body.Length > 0)
            specimen.CheckReading(specimen.Reference.Frame(body));
    }
}
