using Base64Gen.Kernels;

namespace Base64Gen.Formats;

/// <summary>The codec for the symbols after Bech32's separator. <see cref="Bech32Case"/> checks that a text has one case.</summary>
[Alphabet("qpzry9x8gf2tvdw0s3jn54khce6mua7l", IgnoreCase = true)]
internal static partial class Bech32Symbols
{
    public const int Bits = 5;
    public const int CheckSymbols = 6;
    public const int MaxPrefix = 83;
    public const char Separator = '1';

    public static ReadOnlySpan<byte> Values => default(GeneratedAlphabet).Values;

    [MethodImpl(AggressiveInlining)]
    public static char Symbol(uint value) => (char)Alphabet<GeneratedAlphabet>.Symbol(value);

    /// <inheritdoc cref="Scan{TAlphabet, TChar}.Digit"/>
    [MethodImpl(AggressiveInlining)]
    public static uint Digit(ReadOnlySpan<char> text, int index, ref uint seen) =>
        Scan<GeneratedAlphabet, char>.Digit(text, (uint)index, ref seen);

    [MethodImpl(AggressiveInlining)]
    public static bool CanStandInPrefix(char character) => character is >= '!' and <= '~';
}
