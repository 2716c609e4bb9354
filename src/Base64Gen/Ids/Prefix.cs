using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>Writes and matches the prefix of an id or a code.</summary>
internal static class Prefix<TLayout, TChar>
    where TLayout : struct, ITextFormat
    where TChar : unmanaged
{
    private const uint CaseBit = 'a' - 'A';

    /// <summary>The text has room for it.</summary>
    [MethodImpl(Jit.InlineIfRoom)]
    public static void Write(Span<TChar> text) => AsciiConstant<TChar>.Write(default(TLayout).Prefix, 0, text, 0);

    /// <summary>Whether a text that is long enough starts with the prefix, by the layout's rule for case.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool Starts(ReadOnlySpan<TChar> text) => AsciiConstant<TChar>.IsAt(default(TLayout).Prefix, 0, text, 0)
        || (default(TLayout).IgnoresPrefixCase && Match(text) == Layout<TLayout>.PrefixLength);

    /// <summary>How many characters at the start of the text are those of the prefix, by the layout's rule for case.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Match(ReadOnlySpan<TChar> text) => Match(text, default(TLayout).IgnoresPrefixCase);

    [MethodImpl(AggressiveInlining)]
    public static int Match(ReadOnlySpan<TChar> text, bool ignoreCase)
    {
        int length = Math.Min(text.Length, Layout<TLayout>.PrefixLength);
        for (int i = 0; i < length; i++)
        {
            uint expected = Unchecked.At(default(TLayout).Prefix, (uint)i);
            uint actual = Unchecked.ReadChar(text, (uint)i);
            if (actual != expected && !(ignoreCase && actual == OtherCase(expected)))
                return i;
        }

        return length;
    }

    /// <summary>An ASCII letter in its other case. Any other character stays as it is.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint OtherCase(uint character) => (character | CaseBit) is >= 'a' and <= 'z' ? character ^ CaseBit : character;
}
