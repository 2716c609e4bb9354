using Base64Gen.CompilerServices;
using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>The constants of an id or a code by name. The JIT folds each of them.</summary>
internal static class Layout<TLayout>
    where TLayout : struct, ITextFormat
{
    public static int PrefixLength { [MethodImpl(AggressiveInlining)] get => default(TLayout).Prefix.Length; }

    public static int MinBody { [MethodImpl(AggressiveInlining)] get => default(TLayout).MinBodyLength; }

    public static int MaxBody { [MethodImpl(AggressiveInlining)] get => default(TLayout).MaxBodyLength; }

    public static int Checks { [MethodImpl(AggressiveInlining)] get => default(TLayout).CheckSymbols; }

    public static bool ChecksByIso7064 { [MethodImpl(AggressiveInlining)] get => Alphabet<TLayout>.Has(AlphabetTraits.ChecksByIso7064); }

    public static bool HasLowFirstDigits
    {
        [MethodImpl(AggressiveInlining)]
        get => Alphabet<TLayout>.Has(AlphabetTraits.HasLowFirstDigits);
    }

    public static bool HasNoLeadingZero { [MethodImpl(AggressiveInlining)] get => Alphabet<TLayout>.Has(AlphabetTraits.HasNoLeadingZero); }

    /// <summary>The fewest symbols in the body and the check together.</summary>
    public static int MinSymbols { [MethodImpl(AggressiveInlining)] get => MinBody + Checks; }

    /// <summary>The most symbols in the body and the check together.</summary>
    public static int MaxSymbols { [MethodImpl(AggressiveInlining)] get => MaxBody + Checks; }

    /// <summary>Lets a caller that wants no reason refuse a long text unread. Skipped characters can make it any length.</summary>
    [MethodImpl(AggressiveInlining)]
    public static bool MayHaveLength(int length) => Alphabet<TLayout>.Has(AlphabetTraits.Skips) || length <= PrefixLength + MaxSymbols;
}
