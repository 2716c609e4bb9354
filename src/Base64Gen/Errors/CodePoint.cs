using System.Globalization;
using Base64Gen.Kernels;

namespace Base64Gen.Errors;

/// <summary>Finds and names the one character that a message may mention.</summary>
internal static class CodePoint
{
    /// <summary>The code point that starts here, or the complement of a UTF-8 byte that starts none.</summary>
    public static int At<TChar>(ReadOnlySpan<TChar> text, int index)
        where TChar : unmanaged
    {
        int first = (int)Unchecked.ReadChar(text, (uint)index);
        if (typeof(TChar) == typeof(char))
        {
            char next = index + 1 < text.Length ? (char)Unchecked.ReadChar(text, (uint)index + 1) : '\0';
            return char.IsSurrogatePair((char)first, next) ? char.ConvertToUtf32((char)first, next) : first;
        }

        if (first < 0x80)
            return first;
        int following = first switch
        {
            < 0xC2 or > 0xF4 => 0,
            < 0xE0 => 1,
            < 0xF0 => 2,
            _ => 3,
        };
        if (following == 0 || following >= text.Length - index)
            return ~first;

        int value = first & (0x3F >> following);
        for (int i = 1; i <= following; i++)
        {
            int next = (int)Unchecked.ReadChar(text, (uint)(index + i));
            if ((next & 0xC0) != 0x80)
                return ~first;
            value = (value << 6) | (next & 0x3F);
        }

        bool isOverlong = (following == 2 && value < 0x800) || (following == 3 && value < 0x10000);
        bool isScalar = value is < 0xD800 or (> 0xDFFF and <= 0x10FFFF);
        return isScalar && !isOverlong ? value : ~first;
    }

    /// <summary>Only printable ASCII is shown as itself, so that a message is safe in a log or on a terminal.</summary>
    public static string Name(int character) => character switch
    {
        < 0 => "byte 0x" + (~character).ToString("X2", CultureInfo.InvariantCulture),
        >= ' ' and <= '~' => $"'{(char)character}'",
        _ => "U+" + character.ToString("X4", CultureInfo.InvariantCulture),
    };
}
