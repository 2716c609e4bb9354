using System.Globalization;

namespace Base64Gen.Generators.Model;

/// <summary>Values as C# spells them, in every culture.</summary>
internal static class Literals
{
    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>The result is all printable ASCII, so it is safe in a comment too: no character can end the line.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char character) => character switch
    {
        '"' or '\\' => "\\" + character,
        '\t' => "\\t",
        '\r' => "\\r",
        '\n' => "\\n",
        < ' ' or > '~' => FormattableString.Invariant($"\\u{(int)character:X4}"),
        _ => character.ToString(),
    };
}
