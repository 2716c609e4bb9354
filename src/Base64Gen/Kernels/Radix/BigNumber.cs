using Base64Gen.CompilerServices;
#if NET10_0_OR_GREATER
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Gen.Kernels.Radix;

/// <summary>A big-endian integer, converted to the alphabet's radix on the widest tier and ready to be written.</summary>
internal readonly ref struct BigNumber<TAlphabet>
    where TAlphabet : struct, IAlphabet
{
    private readonly ReadOnlySpan<ulong> _words;

#if NET10_0_OR_GREATER
    /// <summary>Whether the words hold a digit in each byte, and not chunks.</summary>
    private readonly bool _hasVectorDigits;
#endif

    /// <summary>Converts one or more bytes into the scratch space, which is at least 16 words.</summary>
    [MethodImpl(AggressiveInlining)]
    public BigNumber(ReadOnlySpan<byte> source, Span<ulong> scratch)
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && Avx512Radix<TAlphabet>.Takes(source.Length))
        {
            Avx512Radix<TAlphabet>.ToDigits(source, scratch);
            _words = scratch;
            _hasVectorDigits = true;
            return;
        }
#endif
        _words = scratch.Slice(0, RadixEncoder<TAlphabet, byte>.ToChunks(source, scratch));
    }

    /// <summary>The digits without leading zeros.</summary>
    public int DigitCount
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
#if NET10_0_OR_GREATER
            if (Avx512Vbmi2.IsSupported && _hasVectorDigits)
                return Avx512Radix<TAlphabet>.DigitCount(_words);
#endif
            return RadixEncoder<TAlphabet, byte>.DigitCount(_words);
        }
    }

    /// <summary>Fills the destination, which is long enough, with the digits after leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public void WriteDigits<TChar>(scoped Span<TChar> destination)
        where TChar : unmanaged
    {
#if NET10_0_OR_GREATER
        if (Avx512Vbmi2.IsSupported && _hasVectorDigits)
        {
            Avx512Radix<TAlphabet>.WriteDigits(_words, destination);
            return;
        }
#endif
        RadixEncoder<TAlphabet, TChar>.WriteDigits(_words, destination);
    }
}
