namespace Base64Gen;

/// <summary>How bytes become symbols.</summary>
#if !GENERATOR
public
#endif
enum Packing
{
    /// <summary>RFC 4648's bit stream, for 2, 4, 8, 16, 32 or 64 symbols.</summary>
    Bits = 0,

    /// <summary>
    /// The input is one big-endian integer, and each leading zero byte is written as one copy of the first symbol. It takes quadratic
    /// time, so it is limited to 16,384 bytes.
    /// </summary>
    Number = 1,

    /// <summary>Each block of bytes is a big-endian integer in a fixed number of digits.</summary>
    Blocks = 2,
}
