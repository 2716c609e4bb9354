using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Base64Gen.CompilerServices;
using Base64Gen.Kernels.Simd;
using Layout = Base64Gen.CompilerServices.PlanLayout.Bits;

namespace Base64Gen.Kernels.Bits;

/// <summary>The AVX-512 kernels: 64 symbols a step, and one masked step for the rest, a short last group included.</summary>
internal static class WideBits<TAlphabet, TChar>
    where TAlphabet : struct, IAlphabet
    where TChar : unmanaged
{
    private static uint StepBytes { [MethodImpl(AggressiveInlining)] get => 8 * (uint)Rules<TAlphabet>.Bits; }

    [MethodImpl(AggressiveInlining)]
    public static void Encode(ReadOnlySpan<byte> source, Span<TChar> symbols)
    {
        nuint length = (uint)source.Length, read = 0, written = 0;
        if (length > StepBytes)
        {
            // A load takes a whole vector, which is more than a step uses.
            nuint twoStepReach = StepBytes + Wide.Size;
            for (; read + twoStepReach <= length; read += 2 * StepBytes, written += 2 * Wide.Size)
            {
                Vector512<byte> first = Unchecked.Read<byte, Vector512<byte>>(source, read);
                Vector512<byte> second = Unchecked.Read<byte, Vector512<byte>>(source, read + StepBytes);
                WideText<TAlphabet, TChar>.Store(ToSymbols(first), symbols, written);
                WideText<TAlphabet, TChar>.Store(ToSymbols(second), symbols, written + Wide.Size);
            }

            for (; read + StepBytes < length; read += StepBytes, written += Wide.Size)
                WideText<TAlphabet, TChar>.Store(ToSymbols(Wide.LoadFirst(source, read, StepBytes, default)), symbols, written);
        }

        Vector512<byte> rest = Wide.LoadFirst(source, read, length - read, default);
        WideText<TAlphabet, TChar>.StoreFirst(ToSymbols(rest), symbols, written, (uint)symbols.Length - written);
    }

    [MethodImpl(AggressiveInlining)]
    public static nuint Decode(ReadOnlySpan<TChar> symbols, Span<byte> destination)
    {
        nuint length = (uint)symbols.Length, read = 0, written = 0;
        if (length > Wide.Size)
        {
            for (; read + (2 * Wide.Size) < length; read += 2 * Wide.Size, written += 2 * StepBytes)
            {
                Vector512<byte> first = WideText<TAlphabet, TChar>.Load(symbols, read);
                Vector512<byte> second = WideText<TAlphabet, TChar>.Load(symbols, read + Wide.Size);
                Vector512<byte> firstValues = WideText<TAlphabet, TChar>.Values(first);
                Vector512<byte> secondValues = WideText<TAlphabet, TChar>.Values(second);
                if (AnyHighBit(first | firstValues | second | secondValues))
                    return read;

                // The second store covers what the first writes past its step.
                Unchecked.Write(destination, written, ToBytes(firstValues));
                Wide.StoreFirst(ToBytes(secondValues), destination, written + StepBytes, StepBytes);
            }

            if (read + Wide.Size < length)
            {
                if (!TryStep(WideText<TAlphabet, TChar>.Load(symbols, read), destination, written, StepBytes))
                    return read;
                read += Wide.Size;
                written += StepBytes;
            }
        }

        Vector512<byte> rest = WideText<TAlphabet, TChar>.LoadFirst(symbols, read, length - read);
        return TryStep(rest, destination, written, (uint)destination.Length - written) ? length : read;
    }

    /// <summary>How many characters at the start are symbols, in whole vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint CountSymbols(ReadOnlySpan<TChar> text)
    {
        nuint read = 0;
        for (; read + Wide.Size <= (uint)text.Length; read += Wide.Size)
        {
            Vector512<byte> characters = WideText<TAlphabet, TChar>.Load(text, read);
            if (AnyHighBit(characters | WideText<TAlphabet, TChar>.Values(characters)))
                break;
        }

        return read;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryStep(Vector512<byte> text, Span<byte> destination, nuint written, nuint count)
    {
        Vector512<byte> values = WideText<TAlphabet, TChar>.Values(text);
        if (AnyHighBit(text | values))
            return false;
        Wide.StoreFirst(ToBytes(values), destination, written, count);
        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AnyHighBit(Vector512<byte> vector) => vector.ExtractMostSignificantBits() != 0;

    /// <summary>Needs no mask: the symbol table repeats, so the stray bits above a value do not matter.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> ToSymbols(Vector512<byte> bytes)
    {
        Vector512<byte> words = Avx512Vbmi.PermuteVar64x8(bytes, Rules<TAlphabet>.Planned<Vector512<byte>>(Layout.WideSpread));
        Vector512<byte> values = Wide.MultiShift(words, Rules<TAlphabet>.Planned<ulong>(Layout.WideShifts));
        return Avx512Vbmi.PermuteVar64x8(Unchecked.Read<byte, Vector512<byte>>(default(TAlphabet).Symbols, 0), values);
    }

    /// <summary>Packs as <see cref="PackWeights{TAlphabet}"/> shows.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<byte> ToBytes(Vector512<byte> values)
    {
        Vector512<byte> packed = Avx512BW.MultiplyAddAdjacent(values, Vector512.Create(PackWeights<TAlphabet>.Pair).AsSByte()).AsByte();
        if (Rules<TAlphabet>.Radix != 16)
            packed = Avx512BW.MultiplyAddAdjacent(packed.AsInt16(), Vector512.Create(PackWeights<TAlphabet>.Quad).AsInt16()).AsByte();
        if (Rules<TAlphabet>.Radix == 32)
        {
            Vector512<ulong> first = packed.AsUInt64(), second = first >>> 32;
            packed = (Rules<TAlphabet>.Has(AlphabetTraits.LowFirst) ? (first << 32 >>> 32) | (second << 20) : (first << 20) | second).AsByte();
        }

        return Avx512Vbmi.PermuteVar64x8(packed, Rules<TAlphabet>.Planned<Vector512<byte>>(Layout.WideGather));
    }
}
