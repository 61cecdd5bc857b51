pragma solidity ^0.8.24;
import {Base} from "./Base.sol";

uint256 constant LIMIT = type(uint256).max;
type Price is uint128;
error Denied(address caller);

function half(uint a) pure returns (uint) { return a / 2; }

interface IVault {
    event Paid(address indexed to);
    function pay(address to) external returns (bool);
}

library Math {}

abstract contract Vault is Base("}"), IVault {
    using Math for uint;
    enum State { Open, Closed }
    struct Entry { uint amount; mapping(address => bool) signed; }
    mapping(address owner => uint) private balances;
    address public immutable owner = msg.sender;
    function (uint) external returns (uint) callback;

    modifier onlyOwner() { _; }
    constructor(uint start) { uint local = start; }
    receive() external payable {}
    function pay(address to) public virtual onlyOwner returns (bool) {
        assembly { function inner() {} }
    }
}
