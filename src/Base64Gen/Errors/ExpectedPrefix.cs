using System.Text;

namespace Base64Gen.Errors;

/// <summary>
/// Keeps a declared prefix in one word, for a message to quote. A string would cost an allocation, and would make
/// <see cref="DecodeError"/> a managed type. Of a prefix that does not fit, only the character at the fault is kept.
/// </summary>
internal static class ExpectedPrefix
{
    private const int BitsInCharacter = 7;
    private const int MostCharacters = 9;
    private const ulong CharacterMask = (1 << BitsInCharacter) - 1;
    private const ulong IsWhole = 1UL << (BitsInCharacter * MostCharacters);

    public static ulong Pack(ReadOnlySpan<byte> prefix, int fault)
    {
        if (prefix.Length > MostCharacters)
            return prefix[fault];

        ulong packed = IsWhole;
        for (int i = 0; i < prefix.Length; i++)
            packed |= (ulong)prefix[i] << (BitsInCharacter * i);
        return packed;
    }

    /// <summary>Says what the text must have, as a clause.</summary>
    public static string Describe(ulong packed)
    {
        if ((packed & IsWhole) == 0)
            return $"the prefix has {CodePoint.Name((int)packed)} there";

        var prefix = new StringBuilder();
        for (ulong rest = packed & ~IsWhole; rest != 0; rest >>= BitsInCharacter)
            prefix.Append((char)(rest & CharacterMask));
        return $"the prefix is \"{prefix}\"";
    }
}
