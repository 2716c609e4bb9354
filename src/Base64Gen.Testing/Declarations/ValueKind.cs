using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>Treats every kind of value as a number: an integer is itself, and a Guid or bytes are read in big-endian order.</summary>
internal sealed class ValueKind(Type type, ITextFormat format)
{
    public Type Type => type;

    public int ByteLength { get; } = format is IBytesFormat bytes ? bytes.ByteLength : Marshal.SizeOf(type);

    public int Bits => 8 * ByteLength;

    public bool IsInteger => type.IsPrimitive;

    public bool IsGuid => type == typeof(Guid);

    private bool IsSigned => type == typeof(int) || type == typeof(long);

    /// <summary>The value that has the number's lowest bits.</summary>
    public BigInteger Wrap(BigInteger number) => FromBytes(ToBytes(number));

    public BigInteger FromBytes(ReadOnlySpan<byte> bytes) => new(bytes, isUnsigned: !IsSigned, isBigEndian: true);

    public byte[] ToBytes(BigInteger number)
    {
        // The bit above the value keeps its leading zeros.
        BigInteger range = BigInteger.One << Bits;
        return (range | (number & (range - 1))).ToByteArray(isUnsigned: true, isBigEndian: true)[1..];
    }

    public object ToValue(BigInteger number) => Type.GetTypeCode(type) switch
    {
        TypeCode.Int32 => (int)number,
        TypeCode.UInt32 => (uint)number,
        TypeCode.Int64 => (long)number,
        TypeCode.UInt64 => (ulong)number,
        _ => IsGuid ? new Guid(ToBytes(number), bigEndian: true) : (object)ToBytes(number),
    };

    public BigInteger NumberOf(object value) => value switch
    {
        Guid guid => FromBytes(guid.ToByteArray(bigEndian: true)),
        byte[] bytes => FromBytes(bytes),
        _ => new(Convert.ToDecimal(value, CultureInfo.InvariantCulture)),
    };

    public string Show(BigInteger number) => ToValue(number) switch
    {
        byte[] bytes => Testing.Show.Input(bytes),
        object value => string.Create(CultureInfo.InvariantCulture, $"the value {value}"),
    };
}
