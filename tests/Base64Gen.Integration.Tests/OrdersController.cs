using Microsoft.AspNetCore.Mvc;

namespace Base64Gen.Integration.Tests;

[ApiController]
[Route("mvc")]
public sealed class OrdersController : ControllerBase
{
    [HttpGet("users/{id}/orders")]
    public IActionResult Get(UserId id, OrderId? after) => Ok(new { User = id, After = after });

    [HttpGet("orders")]
    public ActionResult<long> Sum([FromQuery] OrderId[] id) => Ok(id.Sum(each => each.Value));

    [HttpPost("baskets")]
    public ActionResult<Basket> Post(Basket basket) => Ok(basket);
}
