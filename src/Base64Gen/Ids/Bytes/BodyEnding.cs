using Base64Gen.CompilerServices;
using Base64Gen.Kernels;
using Base64Gen.Kernels.Bits;

namespace Base64Gen.Ids;

/// <summary>Finds the padding or the count digit after a body of any length, and has the codec's rules judge it.</summary>
internal static class BodyEnding<TLayout, TChar>
    where TLayout : struct, ITextFormat
    where TChar : unmanaged
{
    /// <param name="text">Any text. Its prefix is passed over unread.</param>
    /// <param name="bodyEnd">Where the symbols of the body stop.</param>
    public static Fault Read(ReadOnlySpan<TChar> text, out int bodyEnd)
    {
        uint symbols = 0;
        bodyEnd = Scan<TLayout, TChar>.Next(text, Math.Min(Layout<TLayout>.PrefixLength, text.Length));
        if (bodyEnd == text.Length)
            return default;

        for (; bodyEnd < text.Length && IsInBody(text, bodyEnd); symbols++)
            bodyEnd = Scan<TLayout, TChar>.Next(text, bodyEnd + 1);

        Fault fault = BitsEnding<TLayout, TChar>.ReadEnding(text, bodyEnd, ref symbols, isFinal: true);
        return fault.Kind == DecodeErrorKind.TrailingBits && FindForeign(text, bodyEnd) is { Exists: true } foreign ? foreign : fault;
    }

    /// <summary>A codec stops at unused bits that are set, but an id reports a foreign character before anything about its value.</summary>
    private static Fault FindForeign(ReadOnlySpan<TChar> text, int start)
    {
        // A count digit is the last character, so nothing follows it.
        for (int index = start; index < text.Length && !Alphabet<TLayout>.Has(AlphabetTraits.CountDigit); index++)
        {
            if (Scan<TLayout, TChar>.ValueAt(text, index) == Marker.Invalid)
                return new Fault(DecodeErrorKind.InvalidSymbol, index);
        }

        return default;
    }

    /// <summary>A count digit may also be a symbol. Only its place tells it apart.</summary>
    private static bool IsInBody(ReadOnlySpan<TChar> text, int index)
    {
        bool isCountDigit = Alphabet<TLayout>.Has(AlphabetTraits.CountDigit)
            && Unchecked.ReadChar(text, (uint)index) is >= '0' and <= '9'
            && Scan<TLayout, TChar>.Next(text, index + 1) == text.Length;
        return !isCountDigit && Scan<TLayout, TChar>.ValueAt(text, index) < Marker.First;
    }
}
