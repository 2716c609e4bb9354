using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes an id's equality and order, which are its value's. A Guid's own order is that of its bytes as text.</summary>
internal static class IdComparison
{
    private const string Comparable = "global::System.IComparable";

    private static readonly Parameter AnyObject = new(TypeNames.Object, "obj", "Anything.") { OnNull = OnNull.Accepts };

    public static string[] Interfaces(string self) => [$"global::System.IEquatable<{self}>", $"{Comparable}<{self}>", Comparable];

    public static void Write(MemberWriter members, IdShape id)
    {
        var other = new Parameter(members.Self, "other", "Another id.");
        if (!id.IsRecord)
            WriteEquality(members, other);
        WriteOrder(members, other);
    }

    private static void WriteEquality(MemberWriter members, Parameter other)
    {
        var equals = new Method(TypeNames.Bool, "Equals", other) { Summary = "Whether it is an id of this type with the same value." };
        members.Instance(equals, "Value == other.Value");
        members.Override(equals with { Parameters = [AnyObject] }, $"obj is {members.Self} other && Equals(other)");
        members.Override(new(TypeNames.Int32, "GetHashCode") { Summary = "The hash code of the value." }, "Value.GetHashCode()");
        members.Static(Operator(members, "==", "the same as"), "left.Equals(right)");
        members.Static(Operator(members, "!=", "other than"), "!left.Equals(right)");
    }

    private static void WriteOrder(MemberWriter members, Parameter other)
    {
        var compare = new Method(TypeNames.Int32, "CompareTo", other) { Summary = "Orders ids by their values." };
        members.Instance(compare, "Value.CompareTo(other.Value)");
        members.Static(Operator(members, "<", "less than"), "left.CompareTo(right) < 0");
        members.Static(Operator(members, "<=", "at most"), "left.CompareTo(right) <= 0");
        members.Static(Operator(members, ">", "greater than"), "left.CompareTo(right) > 0");
        members.Static(Operator(members, ">=", "at least"), "left.CompareTo(right) >= 0");
        members.Explicit(
            Comparable,
            compare with { Parameters = [AnyObject] },
            $"if (obj is {members.Self} other)",
            "    return CompareTo(other);",
            $"return obj == null ? 1 : throw new {TypeNames.ArgumentException}(\"It is not an id of this type.\", \"obj\");");
    }

    private static Method Operator(MemberWriter members, string symbol, string words)
    {
        var left = new Parameter(members.Self, "left", "An id.");
        var right = new Parameter(members.Self, "right", "Another id.");
        return new Method(TypeNames.Bool, "operator " + symbol, left, right) { Summary = $"Whether the left is {words} the right." };
    }
}
