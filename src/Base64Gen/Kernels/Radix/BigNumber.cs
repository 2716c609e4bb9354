using Base64Gen.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Gen.Kernels.Radix;

/// <summary>A big-endian integer, converted to the alphabet's radix on the widest tier and ready to be written.</summary>
internal readonly ref struct BigNumber<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private readonly ReadOnlySpan<ulong> _words;

#if NET
    /// <summary>Whether the words hold a symbol in each byte, and not chunks.</summary>
    private readonly bool _holdsSymbols;
#endif

    /// <summary>Converts one or more bytes into the scratch space, which is at least 16 words.</summary>
    [MethodImpl(AggressiveInlining)]
    public BigNumber(ReadOnlySpan<byte> source, Span<ulong> scratch)
    {
#if NET
        if (Avx2.IsSupported && Avx2Radix<TAlphabet>.Takes(source.Length))
        {
            DigitCount = Avx2Radix<TAlphabet>.ToSymbols(source, MemoryMarshal.AsBytes(scratch));
            _words = scratch;
            _holdsSymbols = true;
            return;
        }
#endif
        _words = scratch.Slice(0, RadixEncoder<TAlphabet, byte>.ToChunks(source, scratch));
        DigitCount = RadixEncoder<TAlphabet, byte>.DigitCount(_words);
    }

    /// <summary>The digits without leading zeros.</summary>
    public int DigitCount { [MethodImpl(AggressiveInlining)] get; }

    /// <summary>Fills the destination, which is long enough, with the digits after leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteDigits<TChar>(scoped Span<TChar> destination)
        where TChar : unmanaged
    {
#if NET
        if (Avx2.IsSupported && _holdsSymbols)
        {
            Avx2Radix<TAlphabet>.WriteSymbols(MemoryMarshal.AsBytes(_words), destination);
            return;
        }
#endif
        RadixEncoder<TAlphabet, TChar>.WriteDigits(_words, destination);
    }
}
