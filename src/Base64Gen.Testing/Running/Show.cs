namespace Base64Gen.Testing;

/// <summary>Writes the inputs of a failure as C#, so that they can be pasted into a test and cannot disturb a terminal.</summary>
internal static class Show
{
    public static string Input(object input) => input is byte[] data ? $"the bytes {Bytes(data)}" : $"the text {Text((string)input)}";

    public static string Bytes(byte[]? data) => data is null ? "null" : $"Convert.FromHexString(\"{Convert.ToHexString(data)}\")";

    public static string Text(string? text) => text is null ? "null" : $"\"{string.Concat(text.Select(each => Escape(each, '"')))}\"";

    public static string Character(char character) => $"'{Escape(character, '\'')}'";

    public static string Thrown(Exception thrown) => $"{thrown.GetType().Name} ({thrown.Message})";

    private static string Escape(char character, char quote) => character switch
    {
        '\r' => @"\r",
        '\n' => @"\n",
        _ when character is < ' ' or > '~' or '\\' || character == quote => $"\\u{(int)character:X4}",
        _ => character.ToString(),
    };
}
