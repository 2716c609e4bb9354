namespace Base64Gen.DataUris;

/// <summary>Character classes that netstandard2.0 lacks.</summary>
internal static class Ascii
{
    public static bool IsLetterOrDigit(char character) => character <= '~' && char.IsLetterOrDigit(character);

    /// <summary>The value of a hexadecimal digit, or a negative number.</summary>
    public static int HexValue(char character) => character switch
    {
        >= '0' and <= '9' => character - '0',
        >= 'a' and <= 'f' => character - 'a' + 10,
        >= 'A' and <= 'F' => character - 'A' + 10,
        _ => -1,
    };
}
