#if NET
using System.Numerics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Gen.Kernels.Radix;

/// <summary>Arithmetic on a number held as 64-bit limbs, the least significant first, with no zero limb on top.</summary>
internal static class Limbs
{
    [MethodImpl(AggressiveInlining)]
    public static ulong MultiplyHigh(ulong left, ulong right)
    {
#if NET
        // BigMul would pass the unwanted low half through memory.
        return Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);
#else
        ulong leftLow = (uint)left;
        ulong leftHigh = left >> 32;
        ulong rightLow = (uint)right;
        ulong rightHigh = right >> 32;
        ulong cross = (leftHigh * rightLow) + ((leftLow * rightLow) >> 32);
        return (leftHigh * rightHigh) + (cross >> 32) + (((leftLow * rightHigh) + (uint)cross) >> 32);
#endif
    }

    /// <summary>Multiplies the first <paramref name="count"/> limbs and adds to them; returns the new count.</summary>
    [MethodImpl(AggressiveInlining)]
    public static nuint MultiplyAdd(Span<ulong> limbs, nuint count, ulong factor, ulong carry)
    {
        for (nuint i = 0; i < count; i++)
        {
            ref ulong limb = ref Unchecked.At<ulong>(limbs, i);
            ulong high = MultiplyHigh(factor, limb);
            ulong low = (factor * limb) + carry;
            limb = low;
            carry = high + (low < carry ? 1u : 0u);
        }

        Unchecked.At<ulong>(limbs, count) = carry;
        return count + (carry != 0 ? 1u : 0u);
    }

    /// <summary>The bytes in the number, without leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int ByteCount(ReadOnlySpan<ulong> limbs) =>
        limbs.IsEmpty ? 0 : ((limbs.Length - 1) * sizeof(ulong)) + (int)(Log2(limbs[limbs.Length - 1]) / 8) + 1;

    /// <summary>The index of the highest bit that is set, or 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static uint Log2(ulong limb)
    {
#if NET
        return (uint)BitOperations.Log2(limb);
#else
        uint index = 0;
        while ((limb >>= 1) != 0)
            index++;
        return index;
#endif
    }

    /// <summary>Fills the destination, which is long enough, with the number in big-endian order after leading zeros.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void WriteBytes(ReadOnlySpan<ulong> limbs, Span<byte> destination)
    {
        nuint end = (uint)destination.Length;
        nuint next = 0;
        for (; end >= sizeof(ulong) && next < (uint)limbs.Length; next++)
            Unchecked.Write(destination, end -= sizeof(ulong), BigEndian.Swap(Unchecked.At(limbs, next)));
        for (ulong top = next < (uint)limbs.Length ? Unchecked.At(limbs, next) : 0; end > 0; top >>= 8)
            Unchecked.Write(destination, --end, (byte)top);
    }
}
