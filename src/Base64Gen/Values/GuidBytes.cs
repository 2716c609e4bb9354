using System.Runtime.InteropServices;
using Base64Gen.Kernels;

namespace Base64Gen.Values;

/// <summary>A <see cref="Guid"/>'s bytes in the order of its usual text (big-endian) or of <see cref="Guid.ToByteArray()"/>.</summary>
internal static class GuidBytes
{
    public const int Size = 16;

    public static ReadOnlySpan<byte> Write(Guid value, bool bigEndian, Span<byte> bytes)
    {
        Unchecked.Write(bytes, 0, value);
        Reorder(bytes, bigEndian);
        return bytes;
    }

    public static Guid Read(Span<byte> bytes, bool bigEndian)
    {
        Reorder(bytes, bigEndian);
        return MemoryMarshal.Read<Guid>(bytes);
    }

    /// <summary>One of the two 64-bit halves of a Guid, as it lies in memory.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ulong Half(in Guid value, int index) => Unsafe.Add(ref Unsafe.As<Guid, ulong>(ref Unsafe.AsRef(in value)), index);

    /// <summary>A Guid is often passed in two registers. Loading it whole just after they were stored would stall the processor.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Guid CopyByHalves(in Guid value)
    {
        Unsafe.SkipInit(out Guid copy);
        ref ulong halves = ref Unsafe.As<Guid, ulong>(ref copy);
        halves = Half(value, 0);
        Unsafe.Add(ref halves, 1) = Half(value, 1);
        return copy;
    }

    /// <summary>In memory the first three fields are in the machine's byte order. The last 8 bytes are never reordered.</summary>
    private static void Reorder(Span<byte> bytes, bool bigEndian)
    {
        if (bigEndian != BitConverter.IsLittleEndian)
            return;
        (bytes[0], bytes[1], bytes[2], bytes[3]) = (bytes[3], bytes[2], bytes[1], bytes[0]);
        (bytes[4], bytes[5], bytes[6], bytes[7]) = (bytes[5], bytes[4], bytes[7], bytes[6]);
    }
}
