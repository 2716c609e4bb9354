#nullable enable
using System.Runtime.CompilerServices;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>A codec serves its first calls from plain loops and the rest from its kernels. This reaches each on purpose.</summary>
internal static class CodePaths
{
    /// <summary>A codec switches to its kernels once it has processed 1 MiB, at the latest.</summary>
    private static readonly byte[] EnoughWork = new byte[1 << 20];

    /// <summary>Makes the codec run its kernels from now on.</summary>
    public static Codec HandOver(Codec codec)
    {
        _ = codec.IsValid(EnoughWork);
        return codec;
    }

    /// <summary>A codec with the same alphabet that never switches to its kernels, or null if it has no first-call code.</summary>
    public static Codec? FirstCallTwin(Codec codec)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || codec.Alphabet.Traits.HasFlag(AlphabetTraits.Blocks))
            return null;
        return CodecOf(typeof(KeepingFirstCallCode<>).MakeGenericType(codec.Alphabet.GetType()));
    }

    public static Codec CodecOf(Type alphabet) =>
        (Codec)typeof(Kernel<>).MakeGenericType(alphabet).GetProperty(nameof(Kernel<>.Instance))!.GetValue(null)!;

    private readonly struct KeepingFirstCallCode<TAlphabet> : IAlphabet
        where TAlphabet : struct, IAlphabet
    {
        public AlphabetTraits Traits => default(TAlphabet).Traits | AlphabetTraits.KeepsFirstCallCode;

        public int Radix => default(TAlphabet).Radix;

        public int GroupBytes => default(TAlphabet).GroupBytes;

        public int GroupSymbols => default(TAlphabet).GroupSymbols;

        public int LineLength => default(TAlphabet).LineLength;

        public ReadOnlySpan<byte> Symbols => default(TAlphabet).Symbols;

        public ReadOnlySpan<byte> Values => default(TAlphabet).Values;

        public ReadOnlySpan<byte> Punctuation => default(TAlphabet).Punctuation;

        public ReadOnlySpan<byte> Plan => default(TAlphabet).Plan;
    }
}
