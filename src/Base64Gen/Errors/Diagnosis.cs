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

        Cause cause = fault.Kind == DecodeErrorKind.InvalidPadding ? OfPadding(text, fault.Index) : Cause.Unknown;
        int character = fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0;
        Family family = Families.Of(default(TAlphabet).Values, default(TAlphabet).Traits);
        return new DecodeError(fault.Kind, fault.Index, cause, character, family);
    }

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
