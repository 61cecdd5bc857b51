# the club's schema
CREATE TABLE `members` (
  `id` int, # a member's number
  nick varchar(9) COMMENT 'it\'s \'short\', really',
  PRIMARY KEY (`id`),
  UNIQUE KEY by_nick (nick),
  KEY both_ways (id, nick)
) ENGINE=InnoDB;
/*!50001 CREATE ALGORITHM=MERGE */ /*!50001 VIEW `active` AS SELECT 1 */;
DELIMITER $$
CREATE DEFINER=`admin`@`%` PROCEDURE IF NOT EXISTS renew(IN who int)
main: BEGIN
  DECLARE done, fee int DEFAULT 0;
  DECLARE lapsed CURSOR FOR SELECT id FROM members;
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET done = 1;
  again: REPEAT LEAVE again; UNTIL done END REPEAT;
END$$
CREATE FUNCTION IF NOT EXISTS dues() RETURNS int RETURN 5$$
DELIMITER ;
CREATE TRIGGER IF NOT EXISTS greet BEFORE INSERT ON members FOR EACH ROW SET @n = 1;
CREATE EVENT IF NOT EXISTS nightly ON SCHEDULE EVERY 1 DAY DO CALL renew(0);
