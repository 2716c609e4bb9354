using System.Globalization;
using System.Text;

namespace Base64Gen.Tool.Terminal;

/// <summary>Escapes characters that a terminal would treat as commands, or that hide or reorder text.</summary>
internal static class Escaping
{
    private const int ZeroWidthNonJoiner = 0x200C;
    private const int ZeroWidthJoiner = 0x200D;

    /// <summary>The two joiners are format characters too, but Persian, Indic scripts and emoji need them.</summary>
    public static bool IsSafe(Rune rune) => Rune.GetUnicodeCategory(rune) switch
    {
        UnicodeCategory.Format => rune.Value is ZeroWidthNonJoiner or ZeroWidthJoiner,
        UnicodeCategory.Control or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => false,
        _ => true,
    };

    /// <summary>The text as one line, with JSON's escapes.</summary>
    public static string Line(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsSafe(rune) ? rune.ToString() : Escape(rune)));

    private static string Escape(Rune rune) => string.Concat(rune.ToString().Select(unit => $"\\u{(int)unit:X4}"));
}
