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
        return new DecodeError(fault.Kind, fault.Index, cause, fault.Index < text.Length ? CodePoint.At(text, fault.Index) : 0);
    }

    private static Cause OfPadding(ReadOnlySpan<TChar> text, int index)
    {
        bool countsPadding = Alphabet<TAlphabet>.Has(AlphabetTraits.CountDigit);
        if (index == text.Length)
        {
            return countsPadding ? Cause.CountDigitMissing
                : Scan<TAlphabet, TChar>.ValueAt(text, Scan<TAlphabet, TChar>.Previous(text, index)) == Marker.Padding ? Cause.PaddingShort
                : Cause.PaddingMissing;
        }

        if (Scan<TAlphabet, TChar>.ValueAt(text, index) != Marker.Padding)
            return countsPadding ? Cause.CountDigitWrong : Cause.TextsJoined;
        return countsPadding ? Cause.PaddingNotCounted
            : Alphabet<TAlphabet>.GroupBytes == 1 ? Cause.PaddingNeverNeeded
            : Alphabet<TAlphabet>.Has(AlphabetTraits.ReadsPadding) ? Cause.PaddingMisplaced
            : Cause.PaddingForbidden;
    }
}
