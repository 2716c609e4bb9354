using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

// A class in the kernels' own namespace hides .NET's class of the same name. Instructions that stay within
// 128-bit lanes are two AVX2 instructions; the others are loops.
namespace Base64Gen.Kernels;

internal static class Avx512Vbmi2
{
    public static bool IsSupported => true;

    public static Vector512<byte> Compress(Vector512<byte> merge, Vector512<byte> mask, Vector512<byte> value)
    {
        Span<byte> result = stackalloc byte[64];
        merge.CopyTo(result);
        int kept = 0;
        for (int i = 0; i < 64; i++)
        {
            if (mask[i] >= 0x80)
                result[kept++] = value[i];
        }

        return Vector512.Create<byte>(result);
    }
}

internal static class Avx512Vbmi
{
    public static Vector512<byte> PermuteVar64x8(Vector512<byte> table, Vector512<byte> indices) => PermuteVar64x8x2(table, indices, table);

    public static Vector512<byte> PermuteVar64x8x2(Vector512<byte> lower, Vector512<byte> indices, Vector512<byte> upper)
    {
        Span<byte> table = stackalloc byte[128];
        lower.CopyTo(table);
        upper.CopyTo(table[64..]);
        Span<byte> result = stackalloc byte[64];
        indices.CopyTo(result);
        foreach (ref byte item in result)
            item = table[item % 128];
        return Vector512.Create<byte>(result);
    }

    public static Vector512<byte> MultiShift(Vector512<byte> shifts, Vector512<ulong> words)
    {
        Span<byte> result = stackalloc byte[64];
        shifts.CopyTo(result);
        for (int i = 0; i < 64; i++)
            result[i] = (byte)ulong.RotateRight(words[i / 8], result[i] % 64);
        return Vector512.Create<byte>(result);
    }
}

internal static class Avx512F
{
    public static Vector512<ulong> PermuteVar8x64(Vector512<ulong> words, Vector512<ulong> indices) =>
        Vector512.Shuffle(words, indices & Vector512.Create(7ul));
}

internal static class Avx512BW
{
    public static Vector512<short> MultiplyAddAdjacent(Vector512<byte> left, Vector512<sbyte> right) => Vector512.Create(
        Avx2.MultiplyAddAdjacent(left.GetLower(), right.GetLower()),
        Avx2.MultiplyAddAdjacent(left.GetUpper(), right.GetUpper()));

    public static Vector512<int> MultiplyAddAdjacent(Vector512<short> left, Vector512<short> right) => Vector512.Create(
        Avx2.MultiplyAddAdjacent(left.GetLower(), right.GetLower()),
        Avx2.MultiplyAddAdjacent(left.GetUpper(), right.GetUpper()));

    public static Vector512<byte> PackUnsignedSaturate(Vector512<short> left, Vector512<short> right) => Vector512.Create(
        Avx2.PackUnsignedSaturate(left.GetLower(), right.GetLower()),
        Avx2.PackUnsignedSaturate(left.GetUpper(), right.GetUpper()));

    public static Vector512<byte> UnpackLow(Vector512<byte> left, Vector512<byte> right) =>
        Vector512.Create(Avx2.UnpackLow(left.GetLower(), right.GetLower()), Avx2.UnpackLow(left.GetUpper(), right.GetUpper()));

    public static Vector512<byte> UnpackHigh(Vector512<byte> left, Vector512<byte> right) =>
        Vector512.Create(Avx2.UnpackHigh(left.GetLower(), right.GetLower()), Avx2.UnpackHigh(left.GetUpper(), right.GetUpper()));

    public static Vector512<ushort> ConvertToVector512UInt16(Vector256<byte> bytes) =>
        Vector512.Create(Vector256.WidenLower(bytes), Vector256.WidenUpper(bytes));

    public static Vector256<byte> ConvertToVector256ByteWithSaturation(Vector512<ushort> words) =>
        Vector256.NarrowWithSaturation(words.GetLower(), words.GetUpper());
}
