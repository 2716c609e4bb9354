using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Errors;

/// <summary>Looks at the text around a fault for its likely cause. It runs only on failure, and allocates nothing.</summary>
internal static class Diagnosis<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    [MethodImpl(NoInlining)]
    public static DecodeError Of(ReadOnlySpan<TChar> text, Fault fault)
    {
        if (fault.Kind == DecodeErrorKind.InvalidSymbol)
            return BadSymbol<TChar>.Diagnose(default(TAlphabet).Values, text, fault.Index, text.Slice(fault.Index));

        Cause cause = fault.Kind switch
        {
            DecodeErrorKind.InvalidPadding => OfPadding(text, fault.Index),
            DecodeErrorKind.TrailingBits when IsAscii85End(text, fault.Index) => Cause.Ascii85Delimiter,
            DecodeErrorKind.Overflow when IsAscii85End(text, LastOfGroup(text, fault.Index)) => Cause.Ascii85Delimiter,
            _ => Cause.Unknown,
        };
        int character = fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0;
        Family family = Families.Of(default(TAlphabet).Values, default(TAlphabet).Traits);
        return new DecodeError(fault.Kind, fault.Index, cause, character, family).WithMarkOf(default(TAlphabet).Values, text);
    }

    /// <summary>Whether a group ends in <c>~&gt;</c>. Both symbols are in the group at fault, so a stream still holds them.</summary>
    private static bool IsAscii85End(ReadOnlySpan<TChar> text, int last) =>
        last > 0 && TextPatterns<TChar>.StartsWith(text.Slice(last - 1), "~>");

    private static int LastOfGroup(ReadOnlySpan<TChar> text, int first) =>
        first + Math.Min(text.Length - first, (int)Alphabet<TAlphabet>.GroupSymbols) - 1;

    private static Cause OfPadding(ReadOnlySpan<TChar> text, int index)
    {
        bool countsPadding = Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit);
        if (index == text.Length)
        {
            if (countsPadding)
                return Cause.CountDigitMissing;
            int last = Scan<TAlphabet, TChar>.Previous(text, index);
            return Scan<TAlphabet, TChar>.ValueAt(text, last) == Marker.Padding ? Cause.PaddingShort : Cause.PaddingMissing;
        }

        if (Scan<TAlphabet, TChar>.ValueAt(text, index) != Marker.Padding)
            return countsPadding ? Cause.CountDigitWrong : Cause.TextsJoined;
        if (countsPadding)
            return Cause.PaddingNotCounted;
        if (Alphabet<TAlphabet>.GroupBytes == 1)
            return Cause.PaddingNeverNeeded;
        return Alphabet<TAlphabet>.Has(AlphabetTraits.ReadsPadding) ? Cause.PaddingMisplaced : Cause.PaddingForbidden;
    }
}
