using System.Globalization;
using System.Text;

namespace Base64Gen.TestKit;

/// <summary>What <c>Normalize</c> drops and folds, from the runtime's Unicode categories wherever those tell.</summary>
internal static class ReferencePaste
{
    /// <summary>Unicode's default ignorable code points, where they are not all format characters.</summary>
    private static readonly (int First, int Last)[] Ignorable =
    [
        (0x34F, 0x34F), (0x115F, 0x1160), (0x17B4, 0x17B5), (0x180B, 0x180F), (0x2065, 0x2065), (0x3164, 0x3164),
        (0xFE00, 0xFE0F), (0xFFA0, 0xFFA0), (0xFFF0, 0xFFF8), (0xE0000, 0xE0FFF),
    ];

    /// <summary>The hyphen bullet, the swung dash and the minus signs, which are not in the category of dashes.</summary>
    private static readonly int[] OtherDashes = [0x2043, 0x2053, 0x207B, 0x208B, 0x2212];

    public static bool IsBlank(Rune character) => Rune.IsWhiteSpace(character)
        || Rune.GetUnicodeCategory(character) == UnicodeCategory.Format
        || Ignorable.Any(range => character.Value >= range.First && character.Value <= range.Last);

    public static char? AsciiTwin(Rune character)
    {
        if (character.Value is >= 0xFF01 and <= 0xFF5E)
            return (char)(character.Value - 0xFEE0);

        bool isDash = Rune.GetUnicodeCategory(character) == UnicodeCategory.DashPunctuation || OtherDashes.Contains(character.Value);
        return isDash ? '-' : null;
    }
}
